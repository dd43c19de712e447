// NTL's factorisation over GF(2). Reads exponents, and prints the seconds and the number of factors.

#include <NTL/GF2XFactoring.h>

#include <chrono>
#include <iostream>

int main() {
    NTL::GF2X poly;
    for (long exponent; std::cin >> exponent;) NTL::SetCoeff(poly, exponent);

    NTL::vec_pair_GF2X_long factors;
    const auto start = std::chrono::steady_clock::now();
    NTL::CanZass(factors, poly);
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::cout << seconds.count() << ' ' << factors.length() << '\n';
}
